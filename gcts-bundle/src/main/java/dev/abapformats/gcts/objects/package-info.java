/** Reads, writes and checks the files of one object. */
@NullMarked
package dev.abapformats.gcts.objects;

import org.jspecify.annotations.NullMarked;
