/** Exchange with OpenQuake (NRML) and pelicun. What a target cannot hold is converted with a notice, or refused. */
@NullMarked
package org.fragilis.formats.exchange;

import org.jspecify.annotations.NullMarked;
