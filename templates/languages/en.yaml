language: English
