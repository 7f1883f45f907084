/** The distinct patterns of an alignment. No part of the API. */
package org.lvd.alignment.internal;
