/** Users' own algorithms and black boxes, named as class:NAME. Start at UserClass. */
package org.topbench.solver.classes;
