/** The Fiori launchpad and its apps. */
@NullMarked
package dev.abapformats.toolkit.types.fiori;

import org.jspecify.annotations.NullMarked;
