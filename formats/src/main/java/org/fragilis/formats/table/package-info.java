/**
 * Tables as people save them: delimited text in any common encoding, or {@code .xlsx}. {@link
 * org.fragilis.formats.table.Table} holds one in memory, and {@link org.fragilis.formats.table.TableReader} streams it.
 */
@NullMarked
package org.fragilis.formats.table;

import org.jspecify.annotations.NullMarked;
