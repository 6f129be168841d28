using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>
/// Finds for each faulty instance the nearest one with a GlobalId that leads to it, by one breadth-first search from
/// all of those at once.
/// </summary>
internal static class OwnerFinder
{
    /// <summary>The attribute that identifies an object in every release.</summary>
    public const string IdAttribute = "GlobalId";

    private const string NameAttribute = "Name";
    private const int NoOwner = -1;

    /// <summary>Reports repeat an owner with each of its findings, so one huge name could fill a disk.</summary>
    private const int MaxTextLength = 255;

    public static void Fill(ModelView view, List<Finding> findings)
    {
        HashSet<int> wanted = [.. findings.Select(finding => finding.Row).OfType<int>()];
        if (wanted.Count == 0)
        {
            return;
        }

        int[] owners = Search(view, wanted);
        var described = new Dictionary<int, FindingOwner?>();
        foreach (Finding finding in findings)
        {
            int ownerRow = finding.Row is { } row ? owners[row] : NoOwner;
            if (ownerRow == NoOwner)
            {
                continue;
            }

            if (!described.TryGetValue(ownerRow, out FindingOwner? owner))
            {
                owner = Describe(Instance.At(view, ownerRow));
                described[ownerRow] = owner;
            }

            finding.Owner = owner;
        }
    }

    /// <summary>The row of the owner for each row. Only those of the wanted rows are sure to be filled in.</summary>
    private static int[] Search(ModelView view, HashSet<int> wanted)
    {
        int[] owners = GC.AllocateUninitializedArray<int>(view.Store.Index.Count);
        Array.Fill(owners, NoOwner);
        var reached = new Queue<int>(view.Layouts.RowsWhere(HasGlobalId));
        foreach (int row in reached)
        {
            owners[row] = row;
        }

        // Rows leave this stack as they are found, so the search ends as soon as all are, without a look-up for each
        // row.
        var missing = new Stack<int>(wanted);
        var targets = new List<int>();
        while (missing.TryPeek(out int next) && reached.Count > 0)
        {
            if (owners[next] != NoOwner)
            {
                missing.Pop();
                continue;
            }

            int row = reached.Dequeue();
            targets.Clear();
            References.InRecord(view.Store, row, targets);
            foreach (int target in targets)
            {
                if (owners[target] == NoOwner)
                {
                    owners[target] = owners[row];
                    reached.Enqueue(target);
                }
            }
        }

        return owners;
    }

    private static bool HasGlobalId(RecordLayout layout) =>
        layout.Type.IsKnown && layout.Type.FindAttribute(IdAttribute) is not null;

    private static FindingOwner? Describe(in Instance owner)
    {
        if (TextOf(owner, IdAttribute) is not { } globalId)
        {
            return null;
        }

        long id = owner.View!.Store.Index.Ids[owner.Row];
        return new FindingOwner(id, owner.Type.Name, globalId, TextOf(owner, NameAttribute));
    }

    private static string? TextOf(in Instance instance, string attributeName)
    {
        if (instance.Type.FindAttribute(attributeName) is not { } attribute)
        {
            return null;
        }

        int position = instance.Layout.PositionOf(attribute.Id);
        return position >= 0 && instance.ValueAt(position) is { IsString: true } value ? Shortened(value.Text) : null;
    }

    private static string Shortened(string text)
    {
        if (text.Length <= MaxTextLength)
        {
            return text;
        }

        int length = char.IsHighSurrogate(text[MaxTextLength - 1]) ? MaxTextLength - 1 : MaxTextLength;
        return $"{text.AsSpan(0, length)}…";
    }
}
