using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>
/// Finds for each faulty instance the nearest one with a GlobalId that leads to it, by one breadth-first search from
/// all of those at once. The search goes only as far as the findings so far need. Any number of threads may call it.
/// </summary>
internal sealed class OwnerFinder(ModelView view)
{
    /// <summary>The attribute that identifies an object in every release.</summary>
    public const string IdAttribute = "GlobalId";

    private const string NameAttribute = "Name";
    private const int NoOwner = -1;

    /// <summary>Reports repeat an owner with each of its findings, so one huge name could fill a disk.</summary>
    private const int MaxTextLength = 255;

    private readonly object _searchGate = new();

    /// <summary>The row of the owner for each row that the search has reached.</summary>
    private int[]? _owners;

    /// <summary>The rows in the order in which they were reached. Those before the head have been followed.</summary>
    private int[] _queue = [];
    private int _head;
    private int _tail;

    /// <summary>For each type of record, whether the search follows it. Null where it follows all.</summary>
    private bool[]? _isFollowed;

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
                _isFollowed = links is null ? null : TypesLeadingTo(findings, links);
                FillBySearch(findings);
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
            FillBySearch(findings);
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
        Finding? previous = null;
        foreach (Finding finding in findings)
        {
            if (finding.Owner is not null || finding.Row is not { } row)
            {
                continue;
            }

            if (!HasGlobalId(view.Layouts.OfRow(row)))
            {
                areOthersLeft = true;
                continue;
            }

            finding.Owner = previous?.Row == row ? previous.Owner : Describe(Instance.At(view, row));
            previous = finding;
        }

        return areOthersLeft;
    }

    private bool[] TypesLeadingTo(List<Finding> findings, TypeLinks links)
    {
        var wanted = new HashSet<int>();
        foreach (Finding finding in findings)
        {
            if (finding.Owner is null && finding.Row is { } row)
            {
                wanted.Add(view.Store.Index.Types[row]);
            }
        }

        bool[] ownsItself = new bool[view.Store.Index.Keywords.Count];
        for (int type = 0; type < ownsItself.Length; type++)
        {
            ownsItself[type] = HasGlobalId(view.Layouts.OfType(type));
        }

        return links.TypesLeadingTo(wanted, isStart: ownsItself);
    }

    private void FillBySearch(List<Finding> findings)
    {
        int[] owners = _owners ??= StartSearch();
        Dictionary<int, FindingOwner?> described = [];
        List<int> targets = [];
        foreach (Finding finding in findings)
        {
            if (finding.Owner is not null || finding.Row is not { } row)
            {
                continue;
            }

            SearchUpTo(row, owners, targets);
            int ownerRow = owners[row];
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

    private int[] StartSearch()
    {
        int[] owners = GC.AllocateUninitializedArray<int>(view.Store.Index.Count);
        Array.Fill(owners, NoOwner);
        _queue = GC.AllocateUninitializedArray<int>(owners.Length);
        foreach (int row in view.Store.Rows.OfTypes(type => IsFollowed(type) && HasGlobalId(view.Layouts.OfType(type))))
        {
            owners[row] = row;
            _queue[_tail] = row;
            _tail++;
        }

        return owners;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void SearchUpTo(int wanted, int[] owners, List<int> targets)
    {
        while (owners[wanted] == NoOwner && _head < _tail)
        {
            int row = _queue[_head];
            _head++;
            targets.Clear();
            References.InRecord(view.Store, row, targets);
            foreach (int target in targets)
            {
                if (IsFollowed(view.Store.Index.Types[target]) && owners[target] == NoOwner)
                {
                    owners[target] = owners[row];
                    _queue[_tail] = target;
                    _tail++;
                }
            }
        }
    }

    private bool IsFollowed(int type) => _isFollowed is null || _isFollowed[type];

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
