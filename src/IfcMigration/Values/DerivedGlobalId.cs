using System.Security.Cryptography;
using System.Text;

namespace IfcCodegen.Migration;

/// <summary>GlobalIds for new records, which are the same each time that a model is migrated.</summary>
internal static class DerivedGlobalId
{
    private const int GuidBytes = 16;

    public static string From(StepEntity source, string purpose)
    {
        string seed = $"{source} {source.ValueOrUnset("GlobalId")} {purpose}";
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(seed));
        return IfcGuid.FromGuid(new Guid(hash.AsSpan(0, GuidBytes).ToArray()));
    }
}
