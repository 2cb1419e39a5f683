# The production overlay, for images made with docker/Dockerfile.native. The component fits the other overlays too.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: abone
resources:
  - ../production
components:
  - ../../components/native
