# For conda, in place of `make` and the system's Pango. In a checkout: conda env create -f environment.yaml
name: eigenbook
channels: [conda-forge]
dependencies:
  - python>=3.11
  - pango
  - pip
  - pip: [--editable=.]
