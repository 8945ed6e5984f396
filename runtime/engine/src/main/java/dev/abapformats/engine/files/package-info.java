/** Reads folders, zips and git revisions as trees of files, and knows which paths are safe. */
@NullMarked
package dev.abapformats.engine.files;

import org.jspecify.annotations.NullMarked;
