namespace IfcGenerator.Planning;

/// <summary>Hands out the names of one C# scope, each once.</summary>
internal sealed class NamePool(IEnumerable<string> reserved, StringComparer? comparer = null)
{
    public static readonly string[] ObjectMembers =
    [
        "Equals",
        "GetHashCode",
        "GetType",
        "ToString",
        "MemberwiseClone",
        "ReferenceEquals",
        "Finalize",
    ];

    private readonly HashSet<string> _taken = new(reserved, comparer ?? StringComparer.Ordinal);

    /// <summary>The name itself if it is free; otherwise with the suffix, and then with a number too.</summary>
    public string Take(string name, string suffix = "")
    {
        string candidate = _taken.Contains(name) ? name + suffix : name;
        for (int number = 2; _taken.Contains(candidate); number++)
        {
            candidate = FormattableString.Invariant($"{name}{suffix}{number}");
        }

        _taken.Add(candidate);
        return candidate;
    }
}
