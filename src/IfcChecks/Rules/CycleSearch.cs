namespace IfcCodegen.Checks.Rules;

/// <summary>
/// A depth-first search for references that lead back to where they came from. It visits each instance once, over all
/// its starts, and keeps its own stack, so that a long chain cannot overflow the thread's.
/// </summary>
/// <param name="linksOf">The instances that one leads to, each with the instance that makes the link.</param>
internal sealed class CycleSearch<T>(Func<T, IEnumerable<(StepEntity Link, T Target)>> linksOf)
    where T : StepEntity
{
    private readonly HashSet<T> _visited = [];

    /// <summary>The links that close a cycle, among those that no earlier search has followed.</summary>
    public List<(StepEntity Link, T Target)> From(T start)
    {
        List<(StepEntity Link, T Target)> closing = [];
        if (_visited.Contains(start))
        {
            return closing;
        }

        HashSet<T> onPath = [];
        Stack<(T Node, Queue<(StepEntity Link, T Target)> Links)> path = new();
        Enter(start);
        while (path.Count > 0)
        {
            (T node, Queue<(StepEntity Link, T Target)> links) = path.Peek();
            if (links.Count == 0)
            {
                path.Pop();
                onPath.Remove(node);
                continue;
            }

            (StepEntity link, T target) = links.Dequeue();
            if (onPath.Contains(target))
            {
                closing.Add((link, target));
            }
            else if (!_visited.Contains(target))
            {
                Enter(target);
            }
        }

        return closing;

        void Enter(T node)
        {
            _visited.Add(node);
            onPath.Add(node);
            path.Push((node, new Queue<(StepEntity Link, T Target)>(linksOf(node))));
        }
    }
}
