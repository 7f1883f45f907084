/** The numerical methods behind the models. No API: it may change in any release. */
package org.lvd.model.internal;
