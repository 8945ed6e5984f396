/** The Fiori launchpad and its apps. */
@NullMarked
package dev.abapformats.gcts.types.fiori;

import org.jspecify.annotations.NullMarked;
