/**
 * Relative paths that start from a caller's directory. A process has only one directory, but the resident and the shell
 * serve others, and messages must still spell a path as it was typed.
 */
@NullMarked
package dev.abapformats.commands.directory;

import org.jspecify.annotations.NullMarked;
