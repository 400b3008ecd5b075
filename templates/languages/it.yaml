language: Italiano
