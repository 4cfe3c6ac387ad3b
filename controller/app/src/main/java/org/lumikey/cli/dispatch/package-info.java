/** What every command shares: parsing its arguments, printing, and turning errors into exit statuses. */
@NullMarked
package org.lumikey.cli.dispatch;

import org.jspecify.annotations.NullMarked;
