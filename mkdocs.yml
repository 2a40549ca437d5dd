# `marginspec docs build` copies this file and docs/, adds the generated pages, the menu and the
# caveat, and builds the copy. Nothing here may need the network.
site_name: marginspec
site_description: The margin annexes to the European Master Agreement, clause by clause.
use_directory_urls: false

theme:
  name: material
  font: false
  icon:
    logo: material/scale-balance
  features:
    - navigation.footer
    - navigation.indexes
    - navigation.tabs
    - search.highlight
    - toc.follow
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      toggle: { icon: material/weather-night, name: Switch to dark }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      toggle: { icon: material/weather-sunny, name: Switch to light }

plugins:
  - search:
      separator: '[\s\-,:;?()\[\]"“”/·]+|\.(?!\d)'
  - offline

extra:
  generator: false
  # The offline plugin fetches a shim from the web unless one with "iframe-worker" in its name is here.
  polyfills:
    - assets/iframe-worker.js
extra_css:
  - assets/caveat.css
  - assets/site.css
  - assets/app.css
extra_javascript:
  - assets/site.js

markdown_extensions:
  - attr_list
  - md_in_html
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true

validation:
  absolute_links: warn
  anchors: warn
  omitted_files: warn
  unrecognized_links: warn
