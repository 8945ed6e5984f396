/** What a format holds of an object, and what it loses. */
@NullMarked
package dev.abapformats.engine.projection;

import org.jspecify.annotations.NullMarked;
