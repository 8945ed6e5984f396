/** The rules of a three-way merge that hold for any content: presence, order and lines. */
@NullMarked
package dev.abapformats.engine.merge.rules;

import org.jspecify.annotations.NullMarked;
