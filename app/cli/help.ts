export const help = `Folio publishes a folder of Markdown as a blog.

Usage:
  folio init FOLDER         Start a blog there: site.yml, a first post and an About page
  folio serve               Serve the site, setting up whatever is missing first
  folio seed [FOLDER]       Make the site show what FOLDER holds (default: POSTS_DIR)
      --demo N              Add N generated posts
      --dry-run             Show the changes and write nothing
      --force               Go ahead when no posts are found, or most would be withdrawn
  folio import FILE FOLDER  Turn a WordPress or Ghost export into Markdown in FOLDER
                            or add a Disqus export's comments to the posts that FOLDER holds
      --media DIR           Copy images from DIR, a copy of the old uploads folder
  folio export FOLDER       Write everything that people wrote as a folder that the seed reads
  folio user add EMAIL      Make an account, and print a one-time link that sets its password
      --name NAME           What to call it (default: the start of EMAIL)
      --role ROLE           admin, editor or author (default: author, but admin for the first)
  folio user reset EMAIL    Print a new link
  folio user list           List the accounts
  folio user remove EMAIL   Remove an account, and keep its posts
  folio --help | --version

Settings, from the environment or .env:
  DATABASE_URL, DATA_DIR, POSTS_DIR, HOST, PORT, SITE_URL, PAGE_CACHE_MB, REQUEST_LOG`
