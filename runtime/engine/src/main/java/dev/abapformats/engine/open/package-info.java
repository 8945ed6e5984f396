/** Opens a folder, a zip or a git revision as a tree of files, and knows which paths are safe. */
@NullMarked
package dev.abapformats.engine.open;

import org.jspecify.annotations.NullMarked;
