/** Communication with other systems. */
@NullMarked
package dev.abapformats.gcts.types.communication;

import org.jspecify.annotations.NullMarked;
