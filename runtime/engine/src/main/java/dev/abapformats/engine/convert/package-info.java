/** Plans a first conversion. */
@NullMarked
package dev.abapformats.engine.convert;

import org.jspecify.annotations.NullMarked;
