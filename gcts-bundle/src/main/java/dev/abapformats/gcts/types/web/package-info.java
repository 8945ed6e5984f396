/** ICF services, the MIME repository and BSP applications. */
@NullMarked
package dev.abapformats.gcts.types.web;

import org.jspecify.annotations.NullMarked;
