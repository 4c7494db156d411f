using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Burstbook.Kernel.Precompiled;

/// <summary>
/// Decides whether compiled code keeps to itself: whether all that it names outside its notebook is in <see cref="HarmlessApi"/>.
/// It reads the assembly's tables, which list every type and member that the code can reach, however the source spelled them.
/// </summary>
internal static class SelfContainment
{
    /// <summary>The names of a notebook's own assemblies begin with this.</summary>
    public const string PiecePrefix = "notebook-piece-";

    /// <summary>The first reason to think that the code could see or change its process; null if there is none.</summary>
    public static string? DoubtAbout(byte[] image)
    {
        using PEReader file = new(new MemoryStream(image));
        var tables = file.GetMetadataReader();
        return ForeignAssemblies(tables).Concat(UnknownTypes(tables)).Concat(UnknownMembers(tables))
            .Select(name => $"it uses {name}")
            .Concat(SpecialMethods(tables))
            .FirstOrDefault();
    }

    /// <summary>Whether the code does more with files than to read them.</summary>
    public static bool ChangesFiles(byte[] image)
    {
        using PEReader file = new(new MemoryStream(image));
        return Members(file.GetMetadataReader()).Any(member =>
            member is { Type: "System.IO.File", Name: not "Exists" }
            && !member.Name.StartsWith("Read", StringComparison.Ordinal));
    }

    /// <summary>An assembly that the command lacks would stay loaded.</summary>
    private static IEnumerable<string> ForeignAssemblies(MetadataReader tables)
    {
        foreach (var reference in tables.AssemblyReferences.Select(tables.GetAssemblyReference))
        {
            string name = tables.GetString(reference.Name);
            if (!name.StartsWith(PiecePrefix, StringComparison.Ordinal) && !IsOwn(name, reference.Version))
                yield return name;
        }
    }

    private static bool IsOwn(string name, Version version) =>
        ReferenceCache.Own.ContainsKey(name) && Assembly.Load(name).GetName().Version >= version;

    private static IEnumerable<string> UnknownTypes(MetadataReader tables) => tables.TypeReferences
        .Select(type => NameOf(type, tables))
        .OfType<string>()
        .Where(type => !HarmlessApi.HasType(type));

    private static IEnumerable<string> UnknownMembers(MetadataReader tables) => Members(tables)
        .Where(member => !HarmlessApi.HasMember(member.Type, member.Name, member.IsStatic))
        .Select(member => $"{member.Type}.{member.Name}");

    private static IEnumerable<(string Type, string Name, bool IsStatic)> Members(MetadataReader tables)
    {
        foreach (var member in tables.MemberReferences.Select(tables.GetMemberReference))
        {
            bool isStatic = !tables.GetBlobReader(member.Signature).ReadSignatureHeader().IsInstance;
            if (DeclaringType(member, tables) is { } type)
                yield return (type, tables.GetString(member.Name), isStatic);
        }
    }

    private static IEnumerable<string> SpecialMethods(MetadataReader tables)
    {
        foreach (var method in tables.MethodDefinitions.Select(tables.GetMethodDefinition))
        {
            if (method.Attributes.HasFlag(MethodAttributes.PinvokeImpl))
                yield return "it calls native code";
            if (tables.StringComparer.Equals(method.Name, "Finalize"))
                yield return "it has a finalizer, which could run after its end";
        }
    }

    /// <summary>Null for a type of the notebook itself, or an array.</summary>
    private static string? DeclaringType(MemberReference member, MetadataReader tables)
    {
        var type = member.Parent;
        if (type.Kind == HandleKind.TypeSpecification)
        {
            var signature = tables.GetBlobReader(tables.GetTypeSpecification((TypeSpecificationHandle)type).Signature);
            if (signature.ReadSignatureTypeCode() != SignatureTypeCode.GenericTypeInstance)
                return null;
            signature.ReadSignatureTypeCode();
            type = signature.ReadTypeHandle();
        }
        return type.Kind == HandleKind.TypeReference ? NameOf((TypeReferenceHandle)type, tables) : null;
    }

    /// <summary>The full name of the outermost type, without type parameters. Null for the notebook's own.</summary>
    private static string? NameOf(TypeReferenceHandle handle, MetadataReader tables)
    {
        var type = tables.GetTypeReference(handle);
        if (type.ResolutionScope.Kind == HandleKind.TypeReference)
            return NameOf((TypeReferenceHandle)type.ResolutionScope, tables);

        var assembly = tables.GetAssemblyReference((AssemblyReferenceHandle)type.ResolutionScope);
        if (tables.StringComparer.StartsWith(assembly.Name, PiecePrefix))
            return null;
        return $"{tables.GetString(type.Namespace)}.{tables.GetString(type.Name).Split('`')[0]}";
    }
}
