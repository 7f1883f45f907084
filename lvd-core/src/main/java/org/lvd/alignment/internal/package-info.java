/** The distinct patterns of an alignment, and a tour through them. No part of the API. */
package org.lvd.alignment.internal;
