/** What types of several subjects share. */
@NullMarked
package dev.abapformats.toolkit.types.common;

import org.jspecify.annotations.NullMarked;
