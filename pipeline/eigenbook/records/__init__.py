"""Ground-motion and load files as they come: PEER AT2, ESM/ITACA ASCII, and columns of text or CSV."""
