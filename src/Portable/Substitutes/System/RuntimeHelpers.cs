extern alias framework;

using System.Runtime.Serialization;
using Microsoft.CodeAnalysis;
using FrameworkHelpers = framework::System.Runtime.CompilerServices.RuntimeHelpers;

namespace System.Runtime.CompilerServices;

/// <summary>
/// Hides the framework's class of this name, because the compiler takes <see cref="GetSubArray"/>, which
/// <c>array[start..end]</c> calls, from no other class and from no extension.
/// </summary>
[Embedded]
internal static class RuntimeHelpers
{
    public static int OffsetToStringData => FrameworkHelpers.OffsetToStringData;

    public static T[] GetSubArray<T>(T[] array, Range range)
    {
        (int offset, int length) = range.GetOffsetAndLength(array.Length);
        return new ReadOnlySpan<T>(array, offset, length).ToArray();
    }

    public static void InitializeArray(Array array, RuntimeFieldHandle field) =>
        FrameworkHelpers.InitializeArray(array, field);

    public static int GetHashCode(object? value) => FrameworkHelpers.GetHashCode(value);

    public static object GetUninitializedObject(Type type) => FormatterServices.GetUninitializedObject(type);

    public static void EnsureSufficientExecutionStack() => FrameworkHelpers.EnsureSufficientExecutionStack();

    public static bool TryEnsureSufficientExecutionStack()
    {
        try
        {
            FrameworkHelpers.EnsureSufficientExecutionStack();
            return true;
        }
        catch (InsufficientExecutionStackException)
        {
            return false;
        }
    }
}
