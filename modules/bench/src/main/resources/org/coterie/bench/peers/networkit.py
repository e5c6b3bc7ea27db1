"""NetworKit's PLM from an edge table to a node table. Prints the search's seconds."""

import sys
import time

import networkit

edges, nodes = sys.argv[1:]
networkit.setSeed(1, True)
# Its fastest way in: the ids must be 0 to n - 1, and the header passes for a comment.
graph = networkit.graphio.EdgeListReader(",", 0, "S", True, False).read(edges)
start = time.perf_counter()
found = networkit.community.PLM(graph, refine=True).run().getPartition()
seconds = time.perf_counter() - start
with open(nodes, "w", encoding="ascii") as table:
    table.write("Id,community\n")
    table.writelines(f"{node},{label}\n" for node, label in enumerate(found.getVector()))
print(seconds)
