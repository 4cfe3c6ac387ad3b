/**
 * The page that the box serves to its caregiver and its engineer. The decision loop only ever leaves values on a {@link
 * org.lumikey.web.Dashboard}; all the work of answering is done on the server's threads.
 */
@NullMarked
package org.lumikey.web;

import org.jspecify.annotations.NullMarked;
