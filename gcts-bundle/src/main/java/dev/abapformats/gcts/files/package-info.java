/** The files of gCTS as such: their names, their JSON and XML, and the nametabs that type their cells. */
@NullMarked
package dev.abapformats.gcts.files;

import org.jspecify.annotations.NullMarked;
