/** Adds posts `post-1` to `post-N` by plain SQL, `step` apart. Every third has the tag, every second the author. */
export async function insertPosts(db, count, step = '1 hour') {
  await db.query(`
    INSERT INTO tags (slug, name) VALUES ('cpp', 'C++');
    INSERT INTO authors (slug, name) VALUES ('editors', 'Editors');
    INSERT INTO posts (id, slug, title, excerpt, html, status, published_at, search_words)
      SELECT n, 'post-' || n, 'Post ' || n, 'Plain text.', '<p>Common words</p>', 'published',
        timestamptz '2020-01-01Z' + n * interval '${step}', to_tsvector('folio_en', 'common words n' || n)
      FROM generate_series(1, ${count}) AS n;
    SELECT setval('posts_id_seq', ${count});
    INSERT INTO post_tags (post_id, tag_id) SELECT posts.id, tags.id FROM posts, tags WHERE posts.id % 3 = 0;
    INSERT INTO post_authors (post_id, author_id) SELECT posts.id, authors.id FROM posts, authors WHERE posts.id % 2 = 0`)
}
