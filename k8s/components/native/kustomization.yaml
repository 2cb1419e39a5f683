# The memory that the native images need. docs/native.md has the measurements.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - target: {kind: Deployment, labelSelector: app.kubernetes.io/component=service}
    # The request covers the most that a service held after a billing day. The limit covers a full heap and the executable's pages.
    patch: |
      - {op: add, path: /spec/template/spec/containers/0/args, value: [-Xmx256m]}
      - {op: replace, path: /spec/template/spec/containers/0/resources/requests/memory, value: 256Mi}
      - {op: replace, path: /spec/template/spec/containers/0/resources/limits/memory, value: 448Mi}
