/** Communication with other systems. */
@NullMarked
package dev.abapformats.toolkit.types.communication;

import org.jspecify.annotations.NullMarked;
