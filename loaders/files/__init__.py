"""From a file on disk to rows of text, whatever its container, encoding or delimiter."""
