/** Changes a system: locks, transports, saving, activation and deletion. */
@NullMarked
package dev.abapformats.adt.push;

import org.jspecify.annotations.NullMarked;
