using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>Finds for each faulty instance the nearest one with a GlobalId that leads to it, by one search from all of those at once.</summary>
internal static class OwnerFinder
{
    private const string IdAttribute = "GlobalId";
    private const string NameAttribute = "Name";

    public static void Fill(ModelView model, List<Finding> findings)
    {
        var wanted = new HashSet<int>(findings.Select(finding => finding.Row).Where(row => row >= 0));
        if (wanted.Count == 0)
        {
            return;
        }

        int[] ownersPlusOne = Search(model, wanted);
        var described = new Dictionary<int, FindingOwner?>();
        foreach (Finding finding in findings)
        {
            if (finding.Row >= 0 && ownersPlusOne[finding.Row] - 1 is >= 0 and var owner)
            {
                finding.Owner = described.TryGetValue(owner, out FindingOwner? known)
                    ? known
                    : described[owner] = Describe(Instance.At(model, owner));
            }
        }
    }

    private static int[] Search(ModelView model, HashSet<int> wanted)
    {
        int[] ownersPlusOne = new int[model.Store.Index.Count];
        var reached = new Queue<int>(
            model.Layouts.RowsWhere(layout => layout.Type.IsKnown && layout.Type.FindAttribute(IdAttribute) is not null)
        );
        foreach (int row in reached)
        {
            ownersPlusOne[row] = row + 1;
        }

        // Rows leave this stack as they are found, so the search ends as soon as all are, without a look-up for each row.
        var missing = new Stack<int>(wanted);
        var targets = new List<int>();
        while (missing.TryPeek(out int next) && reached.Count > 0)
        {
            if (ownersPlusOne[next] != 0)
            {
                missing.Pop();
                continue;
            }

            int row = reached.Dequeue();
            targets.Clear();
            References.InRecord(model.Store, row, targets);
            foreach (int target in targets)
            {
                if (ownersPlusOne[target] == 0)
                {
                    ownersPlusOne[target] = ownersPlusOne[row];
                    reached.Enqueue(target);
                }
            }
        }

        return ownersPlusOne;
    }

    private static FindingOwner? Describe(Instance owner)
    {
        string? Text(string name) =>
            owner.Type.FindAttribute(name) is { } attribute
            && owner.Layout.PositionOf(attribute.Id) is >= 0 and var position
            && owner.ValueAt(position) is { IsString: true } value
                ? value.Text
                : null;

        return Text(IdAttribute) is { } globalId
            ? new FindingOwner(owner.View!.Store.Index.Ids[owner.Row], owner.Type.Name, globalId, Text(NameAttribute))
            : null;
    }
}
