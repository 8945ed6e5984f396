/** Screens and GUI statuses, which programs and function groups share. */
@NullMarked
package dev.abapformats.toolkit.screens;

import org.jspecify.annotations.NullMarked;
