"""Pictures as `data:` URLs, so that a page is one file."""

import base64
import io
import re
import warnings
from pathlib import Path
from urllib.parse import quote as percent_encode
from xml.etree.ElementTree import ParseError, fromstring

from eigenbook import limits
from eigenbook.case.decoding import read_bytes
from eigenbook.errors import Place, quote

PIXELS = 50_000_000

_TEXT_POINTS = 11
_RASTERS = ("PNG", "JPEG", "GIF", "WEBP")
_OUTSIDE = re.compile(r"""url\(\s*['"]?+\s*+(?!#|data:)|@import""", re.IGNORECASE)


def svg_url(svg: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def width_in_ems(svg: str) -> str:
    """The width at which a figure's lettering keeps its size beside the text, on paper and on a screen."""
    found = re.match(r'<svg[^>]*?\swidth="([\d.]+)pt"', svg)
    return f"{float(found[1]) / _TEXT_POINTS:.2f}em" if found else "auto"


def link(path: str) -> str:
    """A relative path as a URL, whatever characters its names hold."""
    return percent_encode(path, errors="surrogateescape")


def picture_url(folder: Path, name: str, place: Place) -> str:
    """The picture `name`, which must lie within `folder`. `place` is the line that asked for it."""
    path = (folder / name).resolve()
    if not path.is_relative_to(folder.resolve()):
        raise place.error(
            f"the image {quote(name)} lies outside the case's folder", "Copy it beside the case"
        )
    data = read_bytes(path, limits.IMAGE_BYTES, place)
    try:
        kind = _checked_svg(data) if path.suffix.lower() == ".svg" else _checked_raster(data)
    except ValueError as error:
        raise place.error(f"the image {quote(name)} {error}", "Save it as PNG, JPEG or plain SVG") from None
    return f"data:{kind};base64,{base64.b64encode(data).decode()}"


def _checked_svg(data: bytes) -> str:
    if b"<!ENTITY" in data.replace(b"\0", b""):
        raise ValueError("defines XML entities")
    try:
        root = fromstring(data)
    except (ParseError, LookupError) as error:
        raise ValueError(f"is not valid SVG ({error})") from None
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        raise ValueError("is not SVG")
    for element in root.iter():
        targets = [
            value
            for name, value in element.items()
            if name.endswith("href") and not element.tag.endswith("}a")
        ]
        styles = [*element.attrib.values(), element.text or ""]
        if any(not target.startswith(("#", "data:")) for target in targets) or any(
            map(_OUTSIDE.search, styles)
        ):
            raise ValueError("refers to another file or address")
    return "image/svg+xml"


def _checked_raster(data: bytes) -> str:
    from PIL import Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=_RASTERS) as image,
        ):
            if image.width * image.height <= PIXELS:
                image.load()
                return f"image/{(image.format or '').lower().replace('mpo', 'jpeg')}"
    except Image.DecompressionBombError:
        pass
    except (OSError, SyntaxError, ValueError):
        raise ValueError("is damaged, or is no picture") from None
    raise ValueError(f"has more than {PIXELS // 10**6} million pixels")
