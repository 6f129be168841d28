using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>
/// Finds for each faulty instance the nearest one with a GlobalId that leads to it. Any number of threads may call it.
/// </summary>
internal sealed class OwnerFinder(ModelView view)
{
    /// <summary>The attribute that identifies an object in every release.</summary>
    public const string IdAttribute = "GlobalId";

    private const string NameAttribute = "Name";

    /// <summary>Reports repeat an owner with each of its findings, so one huge name could fill a disk.</summary>
    private const int MaxTextLength = 255;

    private readonly object _searchGate = new();
    private OwnerSearch? _search;

    /// <summary>Gives an owner to each finding that has none yet. No call may follow this one.</summary>
    /// <param name="findings">All the findings that need an owner.</param>
    /// <param name="links">What refers to what in the whole model, if known, so that the search can leave out the rest.</param>
    public void FillLast(List<Finding> findings, TypeLinks? links)
    {
        bool needsSearch = FillOwn(findings);
        if (needsSearch)
        {
            lock (_searchGate)
            {
                _search ??= StartSearch(findings, links);
                FillBySearch(findings, _search);
            }
        }
    }

    /// <summary>Gives owners to some findings, but for those that would have to wait for another thread's search.</summary>
    public void FillWithoutWaiting(List<Finding> findings)
    {
        bool needsSearch = FillOwn(findings);
        bool maySearch = needsSearch && Monitor.TryEnter(_searchGate);
        if (!maySearch)
        {
            return;
        }

        try
        {
            _search ??= StartSearch(findings, links: null);
            FillBySearch(findings, _search);
        }
        finally
        {
            Monitor.Exit(_searchGate);
        }
    }

    /// <summary>Fills in the instances that are their own owners, and returns whether others are left.</summary>
    private bool FillOwn(List<Finding> findings)
    {
        bool areOthersLeft = false;
        TextArena? arena = findings.Count >= TextArena.MinFindings ? new TextArena() : null;
        int? describedRow = null;
        FindingOwner? owner = null;
        PackedOwner packed = default;
        foreach (Finding finding in findings)
        {
            if (finding.HasOwner || finding.Row is not { } row)
            {
                continue;
            }

            if (!HasGlobalId(view.Layouts.OfRow(row)))
            {
                areOthersLeft = true;
                continue;
            }

            if (row != describedRow)
            {
                describedRow = row;
                owner = Describe(Instance.At(view, row));
                packed = owner is null || arena is null ? default : new PackedOwner(owner, arena);
            }

            if (packed.Exists)
            {
                finding.SetOwnOwner(packed);
            }
            else
            {
                finding.Owner = owner;
            }
        }

        return areOthersLeft;
    }

    private OwnerSearch StartSearch(List<Finding> findings, TypeLinks? links)
    {
        var wanted = new HashSet<int>();
        foreach (Finding finding in findings)
        {
            if (!finding.HasOwner && finding.Row is { } row)
            {
                wanted.Add(view.Store.Index.Types[row]);
            }
        }

        bool[] ownsItself = new bool[view.Store.Index.Keywords.Count];
        for (int type = 0; type < ownsItself.Length; type++)
        {
            ownsItself[type] = HasGlobalId(view.Layouts.OfType(type));
        }

        return new OwnerSearch(view.Store, ownsItself, links?.TypesLeadingTo(wanted, isStart: ownsItself));
    }

    private void FillBySearch(List<Finding> findings, OwnerSearch search)
    {
        Dictionary<int, FindingOwner?> described = [];
        foreach (Finding finding in findings)
        {
            if (finding.HasOwner || finding.Row is not { } row)
            {
                continue;
            }

            int ownerRow = search.OwnerOf(row);
            if (ownerRow == OwnerSearch.NoOwner)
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
