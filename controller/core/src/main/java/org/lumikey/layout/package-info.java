/** Where the keys are, and which frequency each one gets. */
@NullMarked
package org.lumikey.layout;

import org.jspecify.annotations.NullMarked;
