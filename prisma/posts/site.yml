title: Folio
description: Write in a folder of Markdown files, and publish a fast and handsome blog.
author: Editors
language: en
timezone: UTC
pageSize: 10
comments: true

links:
  - label: Start here
    url: /posts/welcome
  - label: Markdown guide
    url: /posts/what-markdown-can-do

# Generated posts, so that there is something to page through. Delete this line to be rid of them.
demo: 120
