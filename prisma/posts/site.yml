title: Folio
description: A folder of Markdown goes in. A fast, handsome blog comes out.
author: Editors
language: en
timezone: UTC
pageSize: 10

links:
  - label: Start here
    url: /posts/welcome
  - label: Markdown guide
    url: /posts/what-markdown-can-do

# Generated posts, so that there is something to page through. Delete this line to be rid of them.
demo: 120
