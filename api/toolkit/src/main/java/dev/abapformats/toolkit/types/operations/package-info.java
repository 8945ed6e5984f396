/** Jobs, logs and data browsing. */
@NullMarked
package dev.abapformats.toolkit.types.operations;

import org.jspecify.annotations.NullMarked;
