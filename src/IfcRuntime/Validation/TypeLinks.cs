using System.Runtime.CompilerServices;

namespace IfcCodegen.Validation;

/// <summary>
/// Which types of record refer to which, as the threads of a validation see it. It lets a search of the references
/// leave out the records that cannot lead to what it wants.
/// </summary>
internal sealed class TypeLinks(int typeCount)
{
    private readonly HashSet<int>?[] _referringTypes = new HashSet<int>?[typeCount];
    private readonly bool[] _refersToAny = new bool[typeCount];

    public void Add(int referringType, int targetType)
    {
        lock (_referringTypes)
        {
            HashSet<int> referring = _referringTypes[targetType] ??= [];
            referring.Add(referringType);
        }
    }

    /// <summary>For a type of which some record has references that were not looked at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddUnseen(int referringType)
    {
        // A write to what is set already would take the cache line from the other threads.
        if (!_refersToAny[referringType])
        {
            _refersToAny[referringType] = true;
        }
    }

    /// <summary>For each type, whether it is one of some targets, or its records may lead to one of theirs.</summary>
    /// <param name="targetTypes">The types that are wanted.</param>
    /// <param name="isStart">For each type, whether paths only start at its records, and never pass through them.</param>
    public bool[] TypesLeadingTo(IEnumerable<int> targetTypes, bool[] isStart)
    {
        bool[] leads = new bool[typeCount];
        var waiting = new Stack<int>(targetTypes);
        for (int type = 0; type < typeCount; type++)
        {
            if (_refersToAny[type])
            {
                waiting.Push(type);
            }
        }

        while (waiting.Count > 0)
        {
            int type = waiting.Pop();
            bool isNew = !leads[type];
            leads[type] = true;
            if (isNew && !isStart[type])
            {
                foreach (int referring in _referringTypes[type] ?? [])
                {
                    waiting.Push(referring);
                }
            }
        }

        return leads;
    }
}
