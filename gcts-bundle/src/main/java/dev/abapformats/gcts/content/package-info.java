/** Table content: the rows in {@code tabledata}, and the indexes that list them. */
@NullMarked
package dev.abapformats.gcts.content;

import org.jspecify.annotations.NullMarked;
