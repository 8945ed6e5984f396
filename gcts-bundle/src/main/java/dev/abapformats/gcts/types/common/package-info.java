/** What types of several subjects share. */
@NullMarked
package dev.abapformats.gcts.types.common;

import org.jspecify.annotations.NullMarked;
