/** The names that both the source checks and the table mappings need of a function group. */
@NullMarked
package dev.abapformats.toolkit.function.names;

import org.jspecify.annotations.NullMarked;
