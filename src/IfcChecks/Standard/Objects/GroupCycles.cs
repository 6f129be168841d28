using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Objects;

/// <summary>Finds the groups that are members of themselves, with Kosaraju's strongly connected components.</summary>
internal sealed class GroupCycles
{
    private readonly Dictionary<IfcGroup, List<IfcGroup>> _parents = [];
    private readonly Dictionary<IfcGroup, List<IfcGroup>> _members = [];

    public void AddMembership(IfcGroup member, IfcGroup parent)
    {
        Link(_parents, member, parent);
        Link(_members, parent, member);
    }

    /// <summary>Each group on a cycle, with a group that it is a direct member of and that leads back to it.</summary>
    public IEnumerable<(IfcGroup Group, IfcGroup Parent)> Find()
    {
        List<IfcGroup> finished = [];
        HashSet<IfcGroup> seen = [];
        foreach (IfcGroup group in _parents.Keys)
        {
            finished.AddRange(Walk(group, _parents, seen));
        }

        finished.Reverse();
        seen.Clear();
        foreach (IfcGroup start in finished)
        {
            HashSet<IfcGroup> component = [.. Walk(start, _members, seen)];
            foreach (IfcGroup group in component)
            {
                if (_parents.GetValueOrDefault(group)?.Find(component.Contains) is { } parent)
                {
                    yield return (group, parent);
                }
            }
        }
    }

    private static void Link(Dictionary<IfcGroup, List<IfcGroup>> links, IfcGroup from, IfcGroup to)
    {
        links.TryAdd(from, []);
        links[from].Add(to);
    }

    /// <summary>The unseen groups that a start leads to, in post-order. A long chain must not need recursion.</summary>
    private static List<IfcGroup> Walk(
        IfcGroup start,
        Dictionary<IfcGroup, List<IfcGroup>> links,
        HashSet<IfcGroup> seen
    )
    {
        List<IfcGroup> finished = [];
        Stack<(IfcGroup Group, bool IsFinished)> pending = new([(start, false)]);
        while (pending.Count > 0)
        {
            (IfcGroup group, bool isFinished) = pending.Pop();
            if (isFinished)
            {
                finished.Add(group);
                continue;
            }

            bool isNew = seen.Add(group);
            if (!isNew)
            {
                continue;
            }

            pending.Push((group, true));
            foreach (IfcGroup next in links.GetValueOrDefault(group) ?? [])
            {
                pending.Push((next, false));
            }
        }

        return finished;
    }
}
