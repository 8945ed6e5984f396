/** Sorts the changes of one object into the parts that an ABAP developer knows: methods, screens, statuses, fields. */
@NullMarked
package dev.abapformats.pages.review;

import org.jspecify.annotations.NullMarked;
